import { isTerminal, write } from './terminal.js';

const QUIET_MS = 1000;
const INTERVAL_MS = 100;

/** A counter on the terminal, for a run that has taken more than a second. */
export class Progress {
  private nextAt = Date.now() - process.uptime() * 1000 + QUIET_MS;
  private visible = false;

  step(done: number, total: number): void {
    if (Date.now() < this.nextAt) return;
    this.visible = process.env.TERM !== 'dumb' && isTerminal(2);
    this.nextAt = this.visible ? Date.now() + INTERVAL_MS : Infinity;
    if (this.visible) write(2, `\rChecking file ${done + 1} of ${total}\x1b[K`);
  }

  clear(): void {
    if (this.visible) write(2, '\r\x1b[K');
    this.visible = false;
  }
}
