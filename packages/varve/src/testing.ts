export { LimitError, VarveError } from '#core';
export { equalityTester, type SnapshotSerializer, snapshotSerializer } from '#interop/testing';
