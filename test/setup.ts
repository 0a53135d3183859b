import fc from 'fast-check';

// Every run sees the same cases, unless VARVE_SEED asks for others.
fc.configureGlobal({ seed: Number(process.env.VARVE_SEED ?? 20_261_218) });
