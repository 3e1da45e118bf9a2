import ipaddr from "ipaddr.js";
import type { Test } from "./key-patterns.ts";

/** 4 bytes, or 16. */
function bytesOf(address: string): number[] {
  // The library reads a leading zero as octal, and Casbin does not.
  const octets = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/.exec(address)?.slice(1).map(Number);
  if (octets?.every((it) => it <= 255)) return octets;
  if (address.length <= 45 && !address.includes("%") && ipaddr.IPv6.isValid(address))
    return ipaddr.IPv6.parse(address).toByteArray();
  throw new Error(`${JSON.stringify(address.slice(0, 50))} is not an IP address`);
}

const MAPPED = [...new Array<number>(10).fill(0), 255, 255];

function agree(a: readonly number[], b: readonly number[], bits: number): boolean {
  return (
    a.length === b.length &&
    a.every((byte, at) => (byte ^ b[at]!) >> Math.min(8, Math.max(0, 8 * (at + 1) - bits)) === 0)
  );
}

/** As in Casbin, `::ffff:10.0.0.1` equals `10.0.0.1`, and is not within `10.0.0.0/8`. */
export function ipMatch(pattern: string): Test {
  const [address = "", prefix, extra] = pattern.split("/");
  const own = bytesOf(address);
  const bits = Number(prefix);
  if (prefix === undefined) {
    return (key) => {
      const [short, long] = [own, bytesOf(key)].sort((a, b) => a.length - b.length) as [
        number[],
        number[],
      ];
      const prefixes = short.length === long.length ? [[]] : [MAPPED, MAPPED.map(() => 0)];
      return prefixes.some((start) => agree([...start, ...short], long, 128));
    };
  }
  if (extra !== undefined || !/^\d+$/.test(prefix) || bits > 8 * own.length)
    throw new Error("its prefix length is not valid");
  return (key) => {
    const other = bytesOf(key);
    return agree(
      own,
      other.length < own.length && bits >= 96 ? [...MAPPED, ...other] : other,
      bits,
    );
  };
}
