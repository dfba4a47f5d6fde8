import * as pki from 'pkijs';
import { inventSigner } from '../letter/invented-signer';
import { TIME_STAMPING } from '../letter/x509';

/** ITU-T X.660 keeps this arc for examples. */
const EXAMPLE_POLICY = '2.999.1';

export interface InventedAuthority {
  pem: string;
  reply: (request: Buffer) => Promise<Buffer>;
}

/** For the demo: a time-stamp service whose clock stands at `at`. */
export async function inventAuthority(name: string, at: Date): Promise<InventedAuthority> {
  const genTime = new Date(at.getTime() - at.getMilliseconds());
  const { pem, sign } = await inventSigner(name, TIME_STAMPING, genTime);
  return {
    pem,
    async reply(request) {
      const { messageImprint, nonce } = pki.TimeStampReq.fromBER(new Uint8Array(request));
      const info = new pki.TSTInfo({
        version: 1,
        policy: EXAMPLE_POLICY,
        serialNumber: nonce,
        messageImprint,
        genTime,
        nonce,
      });
      const response = new pki.TimeStampResp({
        status: new pki.PKIStatusInfo({ status: pki.PKIStatus.granted }),
        timeStampToken: await sign(info.toSchema().toBER(), pki.id_eContentType_TSTInfo),
      });
      return Buffer.from(response.toSchema().toBER());
    },
  };
}
