export { equalityTester } from './equality-tester.js';
export { type SnapshotSerializer, snapshotSerializer } from './snapshot-serializer.js';
