import { ICommandService, type Injector, type IUnitRange } from "@univerjs/core";
import {
  AstTreeBuilder,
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
/** Each calculation walks every formula, so a run of writes gets one calculation after its last. */
const QUIET_MS = 250;
/** Past its cache, of 5000 by default, Univer parses every formula again at each calculation. */
const PARSED_FORMULAS_KEPT = 50_000;

/** Starts Univer's calculation and waits for it. */
export class Calculation {
  private readonly trigger: FormulaCalculationTriggerService;
  private readonly commands: ICommandService;
  private dirtyRanges: IUnitRange[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(injector: Injector) {
    this.trigger = injector.get(FormulaCalculationTriggerService);
    this.commands = injector.get(ICommandService);
    const cache = injector.get(AstTreeBuilder).cacheService as unknown as { _asts: { limit: number } };
    cache._asts.limit = PARSED_FORMULAS_KEPT;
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
    this.dirtyRanges = this.dirtyRanges.concat(dirtyRanges);
    this.resume();
  }

  resume(): void {
    this.postpone();
    if (this.dirtyRanges.length > 0) this.timer = setTimeout(() => this.start(), QUIET_MS);
  }

  /** Keeps the marked cells from calculating until `resume`, or until someone waits for them. */
  postpone(): void {
    clearTimeout(this.timer);
  }

  markAllDirty(): void {
    this.request({ forceCalculation: true });
  }

  finished(): Promise<void> {
    this.start();
    return this.idle();
  }

  /** Waits only for a calculation that has been started. */
  async idle(): Promise<void> {
    const deadline = Date.now() + GIVE_UP_AFTER_MS;
    while (this.pending) {
      if (Date.now() > deadline) throw new Error("Univer's calculation did not finish.");
      // Skips the delay in which Univer gathers a typist's edits.
      if (!this.state._executionInProgress) this.state._flush();
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  private start(): void {
    this.postpone();
    const dirtyRanges = this.dirtyRanges.splice(0);
    if (dirtyRanges.length > 0) this.request({ dirtyRanges });
  }

  private request(dirty: object): void {
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, {
      onlyLocal: true,
    });
  }
}
