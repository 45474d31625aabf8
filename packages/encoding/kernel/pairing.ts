// AssemblyScript. `pnpm generate` compiles it into src/codecs/pairing.generated.ts.

/**
 * Whether, in the first `length` bytes of memory read as UTF-16LE, a low surrogate follows every high surrogate and
 * nothing else. It reads up to the next multiple of 16 bytes, and one unit more.
 */
export function isPaired(length: usize): bool {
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
