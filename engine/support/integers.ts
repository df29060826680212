export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The greatest common divisor, which is 0 if all values are. */
export function gcdOf(values: Iterable<bigint | number>): bigint {
  let divisor = 0n;
  for (const value of values) {
    divisor = gcd(divisor, BigInt(value));
    if (divisor === 1n) break;
  }
  return divisor;
}

export function lcm(first: bigint, second: bigint): bigint {
  return (first / gcd(first, second)) * second;
}
