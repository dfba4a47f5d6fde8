import { damaged } from './faults';

const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
/** A shorter stream lies in small sectors, inside the root's own stream. */
const LARGE_STREAM_BYTES = 4096;
const HEADER_BYTES = 512;

interface Entry {
  name: string;
  links: { left: number; right: number; child: number };
  start: number;
  size: number;
}

/**
 * The streams at the top of a compound file ([MS-CFB]), by their lower-case names.
 * A number that points outside the file throws a `RangeError`.
 */
export function openCompoundFile(file: Buffer): Map<string, () => Buffer> {
  const shift = file.readUInt16LE(30);
  if (shift !== 9 && shift !== 12) throw damaged();
  const sectorBytes = 2 ** shift;
  const sectors = file.subarray(sectorBytes);
  const table = allocationTable(file, sectorBytes);
  const large = (start: number, size?: number): Buffer => follow(sectors, sectorBytes, table, start, size);

  const directory = large(file.readInt32LE(48));
  const root = entryAt(directory, 0);
  const contentOf = ({ start, size }: Entry): Buffer =>
    size >= LARGE_STREAM_BYTES
      ? large(start, size)
      : follow(large(root.start), SMALL_SECTOR_BYTES, large(file.readInt32LE(60)), start, size);

  const streams = new Map<string, () => Buffer>();
  // A set is walked through what is added to it too, and takes no entry twice.
  const places = new Set([root.links.child]);
  for (const place of places) {
    if (place < 0) continue;
    const entry = entryAt(directory, place);
    streams.set(entry.name, () => contentOf(entry));
    places.add(entry.links.left).add(entry.links.right);
  }
  return streams;
}

/** For each sector, the one that follows it. The header lists the table's first sectors, and a chain the rest. */
function allocationTable(file: Buffer, sectorBytes: number): Buffer {
  const sector = (number: number): Buffer => {
    if (number < 0) throw damaged();
    return file.subarray((number + 1) * sectorBytes, (number + 2) * sectorBytes);
  };
  const count = file.readUInt32LE(44);
  if (count * sectorBytes > file.length) throw damaged();
  const parts: Buffer[] = [];
  let [list, next] = [file.subarray(76, HEADER_BYTES), file.readInt32LE(68)];
  while (parts.length < count) {
    if (list.length === 0)
      [list, next] = [sector(next).subarray(0, -4), sector(next).readInt32LE(sectorBytes - 4)];
    parts.push(sector(list.readInt32LE()));
    list = list.subarray(4);
  }
  return Buffer.concat(parts);
}

/** A chain of sectors, up to `size` or else to its end. */
function follow(sectors: Buffer, sectorBytes: number, table: Buffer, start: number, size?: number): Buffer {
  const parts = new Map<number, Buffer>();
  for (
    let at = start;
    at >= 0 && parts.size * sectorBytes < (size ?? Infinity);
    at = table.readInt32LE(4 * at)
  ) {
    if (parts.has(at) || at * sectorBytes >= sectors.length) throw damaged();
    parts.set(at, sectors.subarray(at * sectorBytes, (at + 1) * sectorBytes));
  }
  const content = Buffer.concat([...parts.values()]);
  if (content.length < (size ?? 0)) throw damaged();
  return content.subarray(0, size);
}

function entryAt(directory: Buffer, place: number): Entry {
  const entry = directory.subarray(place * ENTRY_BYTES, (place + 1) * ENTRY_BYTES);
  return {
    name: entry.toString('utf16le', 0, 64).replace(/\0.*/s, '').toLowerCase(),
    links: { left: entry.readInt32LE(68), right: entry.readInt32LE(72), child: entry.readInt32LE(76) },
    start: entry.readInt32LE(116),
    size: entry.readUInt32LE(120),
  };
}
