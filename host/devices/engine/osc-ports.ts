import type { Milliseconds } from '../../../runtime/clock/time.ts';
import { NO_OSC, type OscSettings } from '../../../runtime/osc/settings.ts';
import type { OscLink } from '../../../runtime/performance/osc-link.ts';
import type { OscStatus } from '../../protocol/devices.ts';

const REVIEW_EVERY: Milliseconds = 1000;

/** Keeps the engine's OSC ports as the settings have them, trying again while one is taken. */
export class OscPorts {
  private settings: OscSettings = NO_OSC;
  private link: OscLink | undefined;
  private problem: string | undefined;
  private told = '';
  private work: Promise<void> = Promise.resolve();
  private reopening = 0;

  constructor(
    private readonly open: (settings: OscSettings) => Promise<OscLink>,
    private readonly report: (status: OscStatus) => void,
  ) {
    setInterval(() => (this.problem && this.reopening === 0 ? this.reopen() : this.tell()), REVIEW_EVERY).unref();
  }

  configure(settings: OscSettings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.reopen();
  }

  private reopen(): void {
    this.reopening++;
    this.work = this.work.then(async () => {
      await this.link?.close();
      this.link = undefined;
      try {
        this.link = await this.open(this.settings);
        this.problem = undefined;
      } catch (error) {
        this.problem = error instanceof Error ? error.message : String(error);
      }
      this.reopening--;
      this.tell();
    });
  }

  private tell(): void {
    const status = { problem: this.problem, counts: this.link?.counts };
    if (JSON.stringify(status) === this.told) return;
    this.told = JSON.stringify(status);
    this.report(status);
  }
}
