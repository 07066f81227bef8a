import { InputError, quote } from '../../core/errors';

function describe(value: unknown): string {
  if (value === undefined || value === null) return 'missing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object') return 'an object';
  return typeof value === 'string' ? quote(value) : String(value);
}

/** A part of a parsed JSON file that knows where it lies, so that every refusal names its place. */
export class JsonValue {
  constructor(
    readonly value: unknown,
    private readonly step = '',
    private readonly parent?: JsonValue,
  ) {}

  /** Such as `"image" of entry 2 of "tau"`. */
  get place(): string {
    return this.parent?.place ? `${this.step} of ${this.parent.place}` : this.step;
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get isObject(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  fail(predicate: string): never {
    const place = this.place || 'the file';
    throw new InputError(`${place[0].toUpperCase()}${place.slice(1)} ${predicate}.`);
  }

  expect(wanted: string): never {
    return this.fail(`must be ${wanted}, but it is ${describe(this.value)}`);
  }

  keys(): string[] {
    return this.isObject ? Object.keys(this.value as object) : this.expect('an object, in { }');
  }

  /** The key may be in any letter case, and padded. */
  get(name: string): JsonValue {
    const key = name.toLowerCase();
    const spellings = this.keys().filter((spelling) => spelling.trim().toLowerCase() === key);
    if (spellings.length > 1) this.fail(`has the key "${key}" twice`);
    const value = spellings.length > 0 ? (this.value as Record<string, unknown>)[spellings[0]] : undefined;
    return new JsonValue(value, `"${key}"`, this);
  }

  /** `{ [key]: … }` if the key is there, to spread into an object. */
  optional<K extends string, V>(key: K, read: (value: JsonValue) => V): { [key in K]?: V } {
    const value = this.get(key);
    return value.isAbsent ? {} : ({ [key]: read(value) } as Record<K, V>);
  }

  /** Refuses any other key, for an object in which ignoring a mistyped one would change the answer. */
  allowOnly(allowed: readonly string[]): void {
    const unknown = this.keys().find((key) => !allowed.includes(key.trim().toLowerCase()));
    if (unknown === undefined) return;
    this.fail(`has the unknown key ${quote(unknown)}; the keys are ${allowed.map(quote).join(', ')}`);
  }

  list(limit = Infinity): JsonValue[] {
    if (!Array.isArray(this.value)) this.expect('a list, in [ ]');
    if (this.value.length > limit) this.fail(`has ${this.value.length} entries, and the limit is ${limit}`);
    return Array.from(this.value, (entry, k) => new JsonValue(entry, `entry ${k + 1}`, this));
  }

  tuple(length: number, wanted: string): JsonValue[] {
    return Array.isArray(this.value) && this.value.length === length ? this.list() : this.expect(wanted);
  }

  text(): string {
    return typeof this.value === 'string' ? this.value.trim() : this.expect('text, in quotes');
  }

  flag(otherwise: boolean): boolean {
    if (this.isAbsent) return otherwise;
    return typeof this.value === 'boolean' ? this.value : this.expect('true or false');
  }

  integer(least: number, most = Number.MAX_SAFE_INTEGER): number {
    const { value } = this;
    const n = typeof value === 'string' && /^-?\d+$/.test(value.trim()) ? Number(value) : value;
    if (typeof n === 'number' && Number.isInteger(n) && n >= least && n <= most) return n;
    return this.expect(`a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}`);
  }

  /** The choices are in lower case, and the text may be in any. */
  oneOf<const S extends string>(choices: readonly S[]): S {
    const text = typeof this.value === 'string' ? this.text().toLowerCase() : undefined;
    return choices.find((choice) => choice === text) ?? this.expect(`one of ${choices.map(quote).join(', ')}`);
  }

  /** One of these names of formats, which all have the version 1. */
  format(...known: string[]): string {
    const format = this.isAbsent ? '' : this.text().toLowerCase();
    if (known.includes(format)) return format;
    const [, name, version] = /^(.*)\/(\d+)$/.exec(format) ?? [];
    if (!(Number(version) > 1 && known.includes(`${name}/1`))) this.expect(quote(known[0]));
    const read = known.map(quote).join(' and ');
    throw new InputError(`The format ${quote(format)} is from a newer version. This one reads ${read}.`);
  }

  /** The text of a scalar. A JSON number passes only if it is short enough to be what was typed. */
  scalar(): string {
    const { value } = this;
    if (typeof value === 'string') return value.trim();
    if (Number.isSafeInteger(value) || (typeof value === 'number' && /^-?\d{1,6}\.\d{1,8}$/.test(`${value}`))) {
      return `${value}`;
    }
    return this.expect('an exact number in quotes, such as "1/3"');
  }
}
