/** What a worker can do. Each module is fetched when it is first called. */
export const modules = {
  shapes: () => import('./choosing/shapes'),
  groups: () => import('./choosing/groups'),
  groupView: () => import('./choosing/groupView'),
  opening: () => import('./choosing/opening'),
  building: () => import('./running/building'),
  proving: () => import('./results/proving'),
  writing: () => import('./results/writing'),
  derived: () => import('./results/derived'),
  heading: () => import('../src/api/heading'),
  keeping: () => import('./results/keeping'),
  firstLibrary: () => import('./results/firstLibrary'),
  exploring: () => import('./results/exploring'),
  tables: () => import('./results/tables'),
  symmetries: () => import('./results/symmetries'),
  surveying: () => import('./results/surveying'),
  atlas: () => import('./results/atlas'),
  shapeInAtlas: () => import('./choosing/shapeInAtlas'),
  laws: () => import('./choosing/laws'),
};

export type Modules = { [M in keyof typeof modules]: Awaited<ReturnType<(typeof modules)[M]>> };
