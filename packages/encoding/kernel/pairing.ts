// AssemblyScript. `pnpm generate` compiles it into src/codecs/pairing.generated.ts.

/** Most text has no surrogate at all, and this finds that out three times as fast as the full check. */
function hasSurrogate(length: usize): bool {
  const first = i16x8.splat(<i16>0xd800);
  let least = i16x8.splat(-1);
  for (let at: usize = 0; at < length; at += 64) {
    const a = i16x8.min_u(v128.xor(v128.load(at), first), v128.xor(v128.load(at, 16), first));
    const b = i16x8.min_u(v128.xor(v128.load(at, 32), first), v128.xor(v128.load(at, 48), first));
    least = i16x8.min_u(least, i16x8.min_u(a, b));
  }
  return v128.any_true(i16x8.lt_u(least, i16x8.splat(0x800)));
}

/**
 * Whether, in the first `length` bytes of memory read as UTF-16LE, a low surrogate follows every high surrogate and
 * nothing else. The next unit must be the text's, or zero at its end, and 64 zero bytes must follow.
 */
export function isPaired(length: usize): bool {
  if (!hasSurrogate(length + 2)) return true;
  const topSixBits = i16x8.splat(<i16>0xfc00);
  const high = i16x8.splat(<i16>0xd800);
  const low = i16x8.splat(<i16>0xdc00);
  let faults = i16x8.splat(0);
  for (let at: usize = 0; at < length; at += 16) {
    const isHigh = i16x8.eq(v128.and(v128.load(at), topSixBits), high);
    const nextIsLow = i16x8.eq(v128.and(v128.load(at, 2, 2), topSixBits), low);
    faults = v128.or(faults, v128.xor(isHigh, nextIsLow));
  }
  return !v128.any_true(faults);
}
