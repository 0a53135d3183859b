function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The samples of one run, by case and contender. */
export class Results {
  #rows = new Map();

  /** Throws if the contender's result differs from the others'. */
  add(suite, contender, { group, name, digest, unit, value }) {
    const key = `${group}: ${name}`;
    const row = this.#rows.get(key) ?? { suite, group, name, unit, digest, samples: {} };
    if (row.digest !== digest) {
      throw new Error(`${key}: ${contender} disagrees with ${Object.keys(row.samples).join(', ')}`);
    }
    row.samples[contender] = [...(row.samples[contender] ?? []), value];
    this.#rows.set(key, row);
  }

  /** One for each case, with each contender's best round: a busy machine only ever adds time. */
  get rows() {
    return [...this.#rows.values()].map(({ samples, ...row }) => ({
      ...row,
      costs: Object.fromEntries(
        Object.entries(samples).map(([name, all]) => [name, Math.min(...all)]),
      ),
    }));
  }

  /** The peer's cost over ours, in one case or as the geometric mean of a group, if measured. */
  ratio(group, peer, name) {
    const rows = this.rows.filter(
      (row) => row.group === group && peer in row.costs && (name ?? row.name) === row.name,
    );
    return rows.length
      ? geometricMean(rows.map(({ costs }) => costs[peer] / costs.varve))
      : undefined;
  }
}
