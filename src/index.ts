// The library: everything exported here is public for good. It is described in docs/library.md.

export { searchAtlas as atlas, type AtlasRecord } from './api/atlas';
export { Algebra, open } from './api/library/algebra';
export { identify, rebuild } from './api/library/atlas';
export { build, type BuildOptions, type Checkpoint } from './api/library/build';
export { law, shapes } from './api/library/posing';
export { member, prove, verify, type Verification } from './api/library/results';
export { archive, fromLink, link, unarchive } from './api/library/sharing';
export { survey, table, type SurveyOptions } from './api/library/survey';
export { Automorphism, Element, Subspace } from './api/library/values';
export type { GroupDescription } from './catalog/describeGroup';
export { InputError } from './core/errors';
export type { AlgebraFile } from './formats/algebra/algebraFile';
export type { ActionDescription } from './formats/problem/groupShapes';
export type { ProblemFile } from './formats/problem/problemFile';
