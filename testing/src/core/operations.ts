import { X12Error } from "@x12-sdk/runtime";
import type { CoreReply, CoreRequest } from "@x12-sdk/transport/core";
import type { SimulatedPayer } from "../payer/payer.js";
import type { PayerAnswer, PayerScript } from "../payer/script.js";

type Type = PayerAnswer["type"];

const PAYLOAD_TYPES: Readonly<Record<Type, string>> = {
  "271": "X12_271_Response_005010X279A1",
  "277": "X12_277_Response_005010X212",
  "277CA": "X12_277CA_Response_005010X214E1_2",
  "835": "X12_835_Response_005010X221A1",
  "997": "X12_997_Response_004010",
  "999": "X12_999_Response_005010X231A1",
  TA1: "X12_TA1_Response_00501X231A1",
};
const ACKNOWLEDGMENTS: readonly Type[] = ["TA1", "999", "997"];
const RESULTS: Readonly<Record<string, readonly Type[]>> = { 271: ["271"], 277: ["277CA", "277"], 835: ["835"] };
const BEST_IN_REAL_TIME: readonly Type[] = ["271", "277", "999", "997", "TA1"];

interface Waiting extends PayerAnswer {
  readonly senderId: string;
  readonly payloadId?: string;
}

/** Turns CORE's operations into calls of the payer, and keeps a batch's answers until each is retrieved. */
export class PayerOperations {
  private readonly waiting: Waiting[] = [];
  private readonly batches = new Set<string>();
  private lastSender = "";

  constructor(private readonly payer: SimulatedPayer) {}

  async reply(request: CoreRequest): Promise<CoreReply> {
    const { operation } = request;
    if (operation === "acknowledgeResults") return { payloadType: "X12_Response_ConfirmReceiptReceived" };
    if (operation === "retrieveAcknowledgment") return this.handOut(request, ACKNOWLEDGMENTS, "NoBatchAckFile");
    if (operation === "retrieveResults") {
      const types = RESULTS[/_(271|277|835)/.exec(request.payloadType)?.[1] ?? ""];
      if (types) return this.handOut(request, types, "NoBatchResultsFile");
      return { errorCode: "PayloadTypeIllegal", errorMessage: "Ask for a 271, 277 or 835." };
    }
    try {
      return await (operation === "realTime" ? this.answerNow(request) : this.takeBatch(request));
    } catch (error) {
      if (!(error instanceof X12Error && error.issues.some(({ rule }) => /^(input|envelope)-/.test(rule)))) throw error;
      return { errorCode: "PayloadIllegal", errorMessage: "The payload is not an X12 interchange." };
    }
  }

  async decidePended(claims: PayerScript["claims"]): Promise<void> {
    for (const answer of await this.payer.decidePended(claims))
      this.waiting.push({ ...answer, senderId: this.lastSender });
  }

  private async answerNow(request: CoreRequest): Promise<CoreReply> {
    if (!/^X12_27[06]_/.test(request.payloadType))
      return { errorCode: "PayloadTypeIllegal", errorMessage: "Only a 270 or 276 is answered in real time." };
    const answers = await this.answersTo(request);
    const [best] = BEST_IN_REAL_TIME.flatMap((type) => answers.filter((answer) => answer.type === type));
    if (!best) return { errorCode: "PayloadIllegal", errorMessage: "The payload holds no inquiry." };
    return { payloadType: PAYLOAD_TYPES[best.type], payload: best.x12 };
  }

  private async takeBatch(request: CoreRequest): Promise<CoreReply> {
    const { senderId, payloadId } = request;
    if (this.batches.has(payloadId))
      return { errorCode: "PayloadIDIllegal", errorMessage: "A batch with this PayloadID was received before." };
    for (const answer of await this.answersTo(request)) this.waiting.push({ ...answer, senderId, payloadId });
    this.batches.add(payloadId);
    this.lastSender = senderId;
    return { payloadType: "X12_BatchReceiptConfirmation" };
  }

  private async answersTo({ payload }: CoreRequest): Promise<PayerAnswer[]> {
    return this.payer.answer(new Uint8Array(await payload!.arrayBuffer()));
  }

  /** A request that has a batch's id gets that batch's answers. Any other gets the sender's oldest. */
  private handOut({ senderId, payloadId }: CoreRequest, types: readonly Type[], none: string): CoreReply {
    const isWanted = (each: Waiting): boolean =>
      each.senderId === senderId &&
      types.includes(each.type) &&
      (!this.batches.has(payloadId) || (each.payloadId ?? payloadId) === payloadId);
    const index = this.waiting.findIndex(isWanted);
    const [answer] = index < 0 ? [] : this.waiting.splice(index, 1);
    if (!answer) return { payloadType: `X12_005010_Response_${none}` };
    return { payloadType: PAYLOAD_TYPES[answer.type], payload: answer.x12 };
  }
}
