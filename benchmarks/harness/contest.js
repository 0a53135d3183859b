/**
 * A case that is spelled out for each contender. `load()` gives the data, and each entry of `work`
 * takes a library and that data, and gives the function to time.
 */
export function contest(
  group,
  name,
  { load, operations = (data) => data.length, fresh, digest },
  work,
) {
  return {
    group,
    name,
    peers: Object.keys(work),
    prepare(library, contender) {
      const data = load();
      return (
        data && {
          operations: operations(data),
          fresh: fresh && (() => fresh(data, library)),
          digest,
          run: work[contender](library, data),
        }
      );
    },
  };
}
