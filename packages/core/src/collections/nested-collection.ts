import { mergeAt } from '../merge/merge-in.js';
import type { DeepSource, Source } from '../merge/types.js';
import { type DeleteOptions, deleteIn } from '../path/delete-in.js';
import { getIn, hasIn } from '../path/get-in.js';
import { setIn } from '../path/set-in.js';
import type {
  Accepted,
  Checked,
  GetIn,
  PathLike,
  Stored,
  Suggested,
  Updater,
  UpdaterWithDefault,
} from '../path/types.js';
import { updateAt } from '../path/update-in.js';
import { SliceableCollection } from './sliceable-collection.js';

/** The path methods of Map, SortedMap and List. Each calls the function of the same name. */
export abstract class NestedCollection<K, V, Part> extends SliceableCollection<K, V, Part> {
  /** The value at `path`, or `notSet`. */
  getIn<Self, const P extends PathLike>(
    this: Self,
    path: P | NoInfer<Suggested<Self, P>>,
  ): GetIn<Self, P>;
  getIn<Self, const P extends PathLike, NotSet>(
    this: Self,
    path: P | NoInfer<Suggested<Self, P>>,
    notSet: NotSet,
  ): GetIn<Self, P, NotSet>;
  getIn(path: PathLike, notSet?: unknown): unknown {
    return getIn(this as unknown, path, notSet);
  }

  /** Whether there is a value at `path`. */
  hasIn(path: PathLike): boolean {
    return hasIn(this, path);
  }

  /** The value at these literal keys, or `undefined`. */
  dig<Self, const Keys extends readonly unknown[]>(this: Self, ...keys: Keys): GetIn<Self, Keys> {
    return getIn(this, keys);
  }

  /** A copy with `value` at `path`. */
  setIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    value: Accepted<Self, P>,
  ): Self;
  setIn(path: PathLike, value: unknown): this {
    return this.commit(setIn(this as unknown, path, value));
  }

  /** A copy with `updater(value)` at `path`. If there is no value, `updater` gets `notSet`. */
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    updater: Updater<Self, P>,
  ): Self;
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    notSet: Stored<Self, P>,
    updater: UpdaterWithDefault<Self, P>,
  ): Self;
  updateIn(path: PathLike, second: unknown, third?: unknown): this {
    return this.commit(updateAt(this, path, second, third));
  }

  /** A copy without the value at `path`. */
  deleteIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    options?: DeleteOptions,
  ): Self;
  deleteIn(path: PathLike, options?: DeleteOptions): this {
    return this.commit(deleteIn(this as unknown, path, options));
  }

  /** A copy with `sources` merged into the container at `path`, shallowly. */
  mergeIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    ...sources: Source<Stored<Self, P>>[]
  ): Self;
  mergeIn(path: PathLike, ...sources: unknown[]): this {
    return this.commit(mergeAt(this, path, sources, false));
  }

  /** A copy with `sources` merged into the container at `path`, at every depth. */
  mergeDeepIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Self, P>,
    ...sources: DeepSource<Stored<Self, P>>[]
  ): Self;
  mergeDeepIn(path: PathLike, ...sources: unknown[]): this {
    return this.commit(mergeAt(this, path, sources, true));
  }
}
