export default {
  test: {
    include: ['test/*.check.js'],
    // Guards against hangs on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
};
