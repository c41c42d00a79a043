import { ICommandService, type Injector, type IUnitRange } from "@univerjs/core";
import {
  FormulaCalculationTriggerService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/** Univer's public wait takes half a second when there is nothing to wait for, so we look inside. */
interface TriggerState {
  _waitingCommandQueue: unknown[];
  _hasPendingCalculation: boolean;
  _executionInProgress: boolean;
  _flush(): void;
}

const GIVE_UP_AFTER_MS = 240_000;

/** Starts Univer's calculation and waits for it. */
export class Calculation {
  private readonly trigger: FormulaCalculationTriggerService;
  private readonly commands: ICommandService;

  constructor(injector: Injector) {
    this.trigger = injector.get(FormulaCalculationTriggerService);
    this.commands = injector.get(ICommandService);
  }

  private get state(): TriggerState {
    return this.trigger as unknown as TriggerState;
  }

  get pending(): boolean {
    const { state } = this;
    return (
      state._executionInProgress || state._hasPendingCalculation || state._waitingCommandQueue.length > 0
    );
  }

  /** Makes a change whose consequences the caller marks itself. */
  quietly(change: () => void): void {
    this.trigger.runWithoutTriggering(change);
  }

  markDirty(dirtyRanges: IUnitRange[]): void {
    if (dirtyRanges.length > 0) this.request({ dirtyRanges });
  }

  markAllDirty(): void {
    this.request({ forceCalculation: true });
  }

  async finished(): Promise<void> {
    const deadline = Date.now() + GIVE_UP_AFTER_MS;
    while (this.pending) {
      if (Date.now() > deadline) throw new Error("Univer's calculation did not finish.");
      // Skips the delay in which Univer gathers a typist's edits.
      if (!this.state._executionInProgress) this.state._flush();
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  private request(dirty: object): void {
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, {
      onlyLocal: true,
    });
  }
}
