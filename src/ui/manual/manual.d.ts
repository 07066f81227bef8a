/** Written by manualPlugin.mjs. */
declare module 'virtual:manual' {
  const pages: readonly {
    /** Empty for the README. */
    readonly name: string;
    /** The first is the page's title. */
    readonly headings: readonly { readonly depth: number; readonly text: string; readonly anchor: string }[];
    readonly html: string;
  }[];
  export default pages;
}
