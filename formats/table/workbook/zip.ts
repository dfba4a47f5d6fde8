import { crc32, createInflateRaw } from 'node:zlib';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import type { ByteSource } from '../types';
import { asRefusal, damaged, unpacksTooLarge } from './faults';

/** The files of an archive by their lower-case paths, each with its measured size. */
export type Parts = Map<string, ByteSource>;

interface Entry {
  name: string;
  deflated: boolean;
  checksum: number;
  packed: Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const MAX_ENTRIES = 10_000;
/** Each piece is a trip to another thread and back, which the reader waits for. */
const INFLATED_BYTES = 512 * 1024;

/** Unpacks everything once, keeping nothing, since the sizes that an archive declares may be false. */
export async function openZip(file: Buffer, limits: Limits): Promise<Parts> {
  const parts: Parts = new Map();
  let total = 0;
  try {
    for (const entry of readDirectory(file)) {
      let size = 0;
      let checksum = 0;
      for await (const chunk of unpack(entry)) {
        size += chunk.length;
        checksum = crc32(chunk, checksum);
        if (total + size > limits.LIMIT_WORKBOOK_UNPACKED_BYTES) throw unpacksTooLarge(limits);
      }
      total += size;
      if (checksum !== entry.checksum) throw damaged();
      parts.set(entry.name, { size, stream: () => unpack(entry) });
    }
  } catch (error) {
    throw asRefusal(error);
  }
  return parts;
}

function* readDirectory(file: Buffer): Generator<Entry> {
  let at = file.readUInt32LE(file.lastIndexOf(END_OF_DIRECTORY) + 16);
  if (at === IN_ZIP64_FIELD) at = Number(file.readBigUInt64LE(file.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  let packedBytes = 0;
  for (let count = 0; count === 0 || file.readUInt32LE(at) === DIRECTORY_ENTRY; count += 1) {
    if (file.readUInt32LE(at) !== DIRECTORY_ENTRY || count === MAX_ENTRIES) throw damaged();
    if (file.readUInt16LE(at + 8) & 1) throw new Refusal('invalid', 'workbook-encrypted');
    const extraAt = at + 46 + file.readUInt16LE(at + 28);
    const extra = file.subarray(extraAt, extraAt + file.readUInt16LE(at + 30));
    const [, packedSize = 0, header = 0] = widen(
      [24, 20, 42].map((field) => file.readUInt32LE(at + field)),
      extra,
    );
    const start = header + 30 + file.readUInt16LE(header + 26) + file.readUInt16LE(header + 28);
    // Entries that share their bytes could keep the unpacker busy without end.
    packedBytes += packedSize;
    if (packedBytes > file.length) throw damaged();
    yield {
      name: file
        .toString('utf8', at + 46, extraAt)
        .replaceAll('\\', '/')
        .toLowerCase(),
      deflated: file.readUInt16LE(at + 10) !== 0,
      checksum: file.readUInt32LE(at + 16),
      packed: file.subarray(start, start + packedSize),
    };
    at = extraAt + extra.length + file.readUInt16LE(at + 32);
  }
}

/** Zip64 moves some of the size, the packed size and the offset, in that order, to extra field 1. */
function widen(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(IN_ZIP64_FIELD)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return fields.map((field) => (field === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE((at += 8))) : field));
}

async function* unpack({ deflated, packed }: Entry): AsyncGenerator<Uint8Array> {
  if (!deflated || packed.length === 0) yield packed;
  else yield* createInflateRaw({ chunkSize: INFLATED_BYTES }).end(packed);
}
