import { AbiCoder, keccak256 } from 'ethers';

/** What validators need of a message between Reactor gateways. `Envelope.sol` gives the layout. Bytes are hex. */
export interface ReactorMessage {
  /** The Reactor's id, which follows from the content. */
  id: string;
  waitForFinality: boolean;
  randomnessKey: string;
  sourceAddress: string;
  action: string;
  payload: string;
  /** The gateway's payload, with `answer` filled in. */
  withAnswer(answer: string): string;
}

type Fields = [bigint, string, boolean, bigint, string, string, string, string, string];

const VERSION = 1n;
const ENVELOPE = '(uint8, bytes32, bool, uint64, bytes32, string, string, string, bytes)';

const coder = AbiCoder.defaultAbiCoder();

/** Undefined for any other payload. */
export function decodeReactorMessage(
  srcChainId: string,
  gatewayPayload: string,
): ReactorMessage | undefined {
  try {
    const [envelope] = coder.decode(['bytes', 'bytes'], gatewayPayload).toArray() as [string];
    const [fields] = coder.decode([ENVELOPE], envelope).toArray(true) as [Fields];
    const [version, , waitForFinality, , randomnessKey, sourceAddress, , action, payload] = fields;
    if (version !== VERSION) return undefined;
    return {
      id: keccak256(coder.encode(['string', 'bytes'], [srcChainId, envelope])),
      waitForFinality,
      randomnessKey,
      sourceAddress,
      action,
      payload,
      withAnswer: (answer) => coder.encode(['bytes', 'bytes'], [envelope, answer]),
    };
  } catch {
    return undefined;
  }
}
