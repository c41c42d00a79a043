import { ApiObject } from "./object";

/** The invocation's id, whether it succeeded, and its value or its error's message. */
export type InvocationResult = [id: number, succeeded: boolean, value: unknown];

/** The services that office.js itself calls as it starts, and to return a function's result. */
export class RuntimeService extends ApiObject {
  constructor(private readonly onResult: (result: InvocationResult) => void) {
    super();
  }

  setInvocationResults(results: { id: number; failed?: boolean; value: unknown }[]): void {
    for (const { id, failed, value } of results) this.onResult([id, !failed, value]);
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    // The host waits for Office.onReady instead.
  }

  notifyActionHandlerReady(): void {
    // There is no ribbon to send actions.
  }
}
