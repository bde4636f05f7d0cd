// Writes tar and zip files byte by byte, since ordinary tools will not write the faulty ones.
// An entry is {path, data}, with `link` for a symbolic link, and `size` to lie about its size.

import { crc32, deflateRawSync } from "node:zlib";

export function tarHeader({ path, data = "", link, size = Buffer.byteLength(data), type }) {
  const header = Buffer.alloc(512);
  header.write(path, 0, 100);
  header.write("0000644", 100);
  header.write(size.toString(8).padStart(11, "0"), 124);
  header.write(" ".repeat(8), 148);
  header.write(type ?? (link ? "2" : "0"), 156);
  header.write(link ?? "", 157);
  header.write("ustar\u{0}00", 257);
  const checksum = header.reduce((sum, byte) => sum + byte);
  header.write(checksum.toString(8).padStart(6, "0") + "\0", 148);
  return header;
}

export function tar(entries) {
  const blocks = entries.flatMap((entry) => {
    const data = Buffer.from(entry.data ?? "");
    return [tarHeader(entry), data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** Little-endian numbers of 16 and of 32 bits. */
const short = (...numbers) => Buffer.from(numbers.flatMap((n) => [n, n >> 8]));
const long = (...numbers) => short(...numbers.flatMap((n) => [n, n >> 16]));

export function zip(entries) {
  const files = [];
  const directory = [];
  let offset = 0;
  for (const { path, link, data = link ?? "", size = Buffer.byteLength(data) } of entries) {
    const name = Buffer.from(path);
    const packed = deflateRawSync(data);
    const shared = [short(20, 0, 8, 0, 33), long(crc32(data), packed.length, size), short(name.length, 0)];
    const mode = link ? 0o120777 : 0o100644;
    directory.push(long(0x02014b50), short(0x0314), ...shared, short(0, 0, 0, 0, mode), long(offset), name);
    files.push(Buffer.concat([long(0x04034b50), ...shared, name, packed]));
    offset += files.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [long(0x06054b50), short(0, 0, entries.length, entries.length), long(listing.length, offset), short(0)];
  return Buffer.concat([...files, listing, ...end]);
}
