/**
 * All generated code goes through this file: `generate` compiles it, and `Warmup` decides when.
 * Generated code is only ever a faster way to do what ordinary code does, so each caller keeps
 * that code as its fallback.
 */

/** How many uses run the ordinary code. Compiling only pays off for what is used often. */
export const COMPILE_AFTER = 16;

let allowed = true;

/**
 * Stops varve from ever calling `new Function`. It generates code only to make records, structs and
 * path reads faster, and works the same without it. Call this at start-up on a page with a strict
 * Content-Security-Policy, to avoid the one violation report.
 */
export function disableCodeGeneration(): void {
  allowed = false;
}

/**
 * Runs `body` as a function, with the properties of `scope` as its constants, and returns its
 * result. Returns `undefined` where code generation is forbidden.
 */
export function generate<Result>(
  scope: { [name: string]: unknown },
  body: string,
): Result | undefined {
  if (!allowed) return undefined;
  try {
    return new Function('scope', `'use strict';const{${Object.keys(scope)}}=scope;${body}`)(scope);
  } catch {
    allowed = false;
    return undefined;
  }
}

/** A field name as a string literal. Names may be untrusted, so they never enter code unquoted. */
export function quote(name: string): string {
  return JSON.stringify(name);
}

/** Counts the uses of one operation, and compiles it once there have been `COMPILE_AFTER`. */
export class Warmup<Code, Sample = void> {
  #compile: ((sample: Sample) => Code | undefined) | undefined;
  #code: Code | undefined;
  #uses = 0;

  /** `compile` is called at most once, with the `sample` of that use. It may return `undefined`. */
  constructor(compile: (sample: Sample) => Code | undefined) {
    this.#compile = compile;
  }

  /** Counts a use. Returns the generated code, or `undefined` if the ordinary code should run. */
  use(sample: Sample): Code | undefined {
    return this.#code ?? (this.#uses++ < COMPILE_AFTER ? undefined : this.skip(sample));
  }

  /** Compiles without waiting. For code that is called by other code that has warmed up. */
  skip(sample: Sample): Code | undefined {
    const compile = this.#compile;
    this.#compile = undefined;
    if (compile) this.#code = compile(sample);
    return this.#code;
  }
}
