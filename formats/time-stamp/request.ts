import { hash } from 'node:crypto';
import { Integer, Null, OctetString } from 'asn1js';
import { AlgorithmIdentifier, id_sha256, MessageImprint, TimeStampReq } from 'pkijs';

/** What is to be stamped, and the number that ties the response to the request. */
export interface StampSubject {
  content: Buffer;
  nonce: bigint;
}

/** RFC 3161, 2.4.1, in DER. Only the content's hash leaves. */
export function stampRequest({ content, nonce }: StampSubject): Buffer {
  const messageImprint = new MessageImprint({
    hashAlgorithm: new AlgorithmIdentifier({ algorithmId: id_sha256, algorithmParams: new Null() }),
    hashedMessage: new OctetString({ valueHex: hash('sha256', content, 'buffer') }),
  });
  const request = new TimeStampReq({
    version: 1,
    messageImprint,
    nonce: Integer.fromBigInt(nonce),
    certReq: true,
  });
  return Buffer.from(request.toSchema().toBER());
}
