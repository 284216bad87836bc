import { EventEmitter } from 'node:events';
import { EarlyTime } from '../../runtime/clock/early-time.ts';
import { requestRealTime } from '../../runtime/clock/priority.ts';
import { sleep, systemTime } from '../../runtime/clock/system-time.ts';
import type { Milliseconds } from '../../runtime/clock/time.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { describeEndpoint } from '../../runtime/osc/endpoint.ts';
import { OscError } from '../../runtime/osc/socket.ts';
import { OscLink } from '../../runtime/performance/osc-link.ts';
import { createPerformer } from '../../runtime/performance/performer.ts';
import type { Port } from '../../runtime/tree/model.ts';
import { printError } from '../cli/terminal.ts';
import { DispatchLine } from '../devices/dispatch/dispatch-line.ts';
import { DispatcherThread } from '../devices/dispatch/dispatcher-thread.ts';
import { Refusal } from '../refusal.ts';
import { type DeviceFlags, oscSettings } from './device-flags.ts';
import { openDevices } from './midi-devices.ts';
import { Reporter } from './reporter.ts';
import { namesMidiPorts } from './routes.ts';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;
/** Long enough for the dispatcher to have sent all that it holds. */
const BEFORE_SUSPENDING: Milliseconds = 100;

export interface Ending {
  finish(): void;
  fail(error: unknown): void;
}

/** A performer at the terminal. */
export class Stage {
  readonly time = new EarlyTime(systemTime);
  readonly performer = createPerformer(this.time, createMachine);
  private readonly reporter = new Reporter();

  /**
   * Connects the devices that the flags name, and calls `start`. It resolves when that finishes or a signal comes.
   * However it ends, even by a fault that ends the process, every note is released first.
   */
  async perform(ports: readonly Port[], flags: DeviceFlags, start: (ending: Ending) => void): Promise<void> {
    const { performer, time, reporter } = this;
    const settings = oscSettings(flags);
    const news = new EventEmitter();
    const dispatcher = new DispatcherThread({
      status: (status) => news.emit('status', status),
      crashed: (error) => news.emit('error', error),
    });
    const line = new DispatchLine(dispatcher.connect(), performer, time);
    const stopHearingSignals = this.hearSignals(() => news.emit('finish'));
    let osc: OscLink | undefined;
    try {
      const ended = new Promise<void>((finish, fail) => news.on('finish', finish).on('error', fail));
      const opened = Promise.all([
        dispatcher.ready,
        requestRealTime('computing'),
        namesMidiPorts(flags) && openDevices(dispatcher, news, flags, ports),
      ]);
      if (!(await Promise.race([opened, ended]))) return;
      news.on('status', (status) => reporter.devices(status));
      osc = await OscLink.open(performer, time, line, settings, reporter);
      const { listen } = settings;
      const listening = listen && describeEndpoint({ host: listen.host, port: osc.port ?? listen.port });
      const ending: Ending = {
        finish: () => void news.emit('finish'),
        fail: (error) => void news.emit('error', error),
      };
      performer.setClockOut(flags.clockOut !== undefined);
      performer.listen({ unit: (unit) => reporter.unit(unit), failed: ending.fail });
      start(ending);
      if (listening) printError(`Listening for OSC on ${listening}.`);
      await ended;
    } catch (error) {
      throw error instanceof OscError ? new Refusal(error.message) : error;
    } finally {
      performer.stop();
      news.removeAllListeners('status');
      await osc?.close();
      await dispatcher.close();
      if (osc) reporter.end(osc.counts);
      stopHearingSignals();
    }
  }

  private hearSignals(finish: () => void): () => void {
    // Ctrl+Z would otherwise leave the notes sounding for as long as the program is suspended.
    const suspend = (): void => {
      this.performer.panic();
      sleep(BEFORE_SUSPENDING);
      process.kill(process.pid, 'SIGSTOP');
    };
    for (const signal of ENDING_SIGNALS) process.on(signal, finish);
    process.on('SIGTSTP', suspend);
    return () => {
      for (const signal of ENDING_SIGNALS) process.off(signal, finish);
      process.off('SIGTSTP', suspend);
    };
  }
}
