import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

const hex = (text) => Buffer.from(text, 'hex');
const sequence = (...parts) => der(0x30, ...parts);

function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

/** A new key, and a self-signed certificate for 127.0.0.1 alone. Node can read X.509 but not write it. */
export function loopbackCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const ed25519 = sequence(der(6, hex('2b6570')));
  const name = sequence(der(0x31, sequence(der(6, hex('550403')), der(12, Buffer.from('test')))));
  const alternativeName = sequence(
    der(6, hex('551d11')),
    der(4, sequence(der(0x87, hex('7f000001')))),
  );
  const content = sequence(
    der(0xa0, der(2, hex('02'))),
    der(2, hex('01')),
    ed25519,
    name,
    sequence(der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('99991231235959Z'))),
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(alternativeName)),
  );
  const signed = sequence(content, ed25519, der(3, hex('00'), sign(null, content, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: new X509Certificate(signed).toString(),
  };
}
