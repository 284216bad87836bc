import { requestPriority, sleep, systemTime } from '../../runtime/clock/system-time.ts';
import { DRAIN, openMidiSystem } from '../../runtime/midi/easymidi-system.ts';
import { Patchbay, type RouteStatus } from '../../runtime/midi/patchbay.ts';
import { NoMidiSystem } from '../../runtime/midi/system.ts';
import { describeEndpoint } from '../../runtime/osc/endpoint.ts';
import { OscError } from '../../runtime/osc/socket.ts';
import type { Performer } from '../../runtime/performance/contract.ts';
import { OscLink } from '../../runtime/performance/osc-link.ts';
import type { Port } from '../../runtime/tree/model.ts';
import { printError } from '../cli/terminal.ts';
import { Refusal } from '../refusal.ts';
import { type DeviceFlags, oscSettings } from './device-flags.ts';
import { Reporter } from './reporter.ts';
import { namesMidiPorts, routesFromFlags } from './routes.ts';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;

export interface Ending {
  finish(): void;
  fail(error: unknown): void;
}

/**
 * Connects a performer to the devices that the flags name, and calls `start`. It resolves when that finishes or a
 * signal comes. However it ends, even by a fault that ends the process, every note is released first.
 */
export async function onStage(
  performer: Performer,
  ports: readonly Port[],
  flags: DeviceFlags,
  start: (ending: Ending) => void,
): Promise<void> {
  const settings = oscSettings(flags);
  const reporter = new Reporter();
  let patchbay: Patchbay | undefined;
  let osc: OscLink | undefined;
  let finish = (): void => undefined;
  const onSignal = (): void => finish();
  // Ctrl+Z would otherwise leave the notes sounding for as long as the program is suspended.
  const onSuspend = (): void => {
    performer.panic();
    sleep(DRAIN);
    process.kill(process.pid, 'SIGSTOP');
  };
  const leave = (): void => {
    performer.stop();
    patchbay?.close();
    patchbay = undefined;
  };
  process.once('exit', leave);
  try {
    if (namesMidiPorts(flags)) patchbay = connectMidi(performer, ports, flags, reporter);
    osc = await OscLink.open(performer, systemTime, settings, reporter);
    const { listen } = settings;
    const listening = listen && describeEndpoint({ host: listen.host, port: osc.port ?? listen.port });
    requestPriority();
    await new Promise<void>((resolve, fail) => {
      finish = resolve;
      for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
      process.on('SIGTSTP', onSuspend);
      performer.listen({ unit: (unit) => reporter.unit(unit), failed: fail });
      start({ finish, fail });
      if (listening) printError(`Listening for OSC on ${listening}.`);
    });
  } catch (error) {
    if (error instanceof NoMidiSystem) throw new Refusal(`There are no MIDI ports: ${error.message}.`);
    throw error instanceof OscError ? new Refusal(error.message) : error;
  } finally {
    leave();
    process.off('exit', leave);
    await osc?.close();
    if (osc) reporter.end(osc.counts);
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
    process.off('SIGTSTP', onSuspend);
  }
}

function connectMidi(performer: Performer, ports: readonly Port[], flags: DeviceFlags, reporter: Reporter): Patchbay {
  const system = openMidiSystem();
  let atStart: RouteStatus[] | undefined;
  const patchbay = new Patchbay(system, systemTime, {
    message: (heardBy, message) => performer.receiveMidi(heardBy, message),
    status(status): void {
      if (atStart) reporter.devices(status);
      atStart ??= status.routes;
    },
  });
  try {
    patchbay.setRoutes(routesFromFlags(flags, ports, system.list()));
    const failed = atStart?.find((route) => route.problem);
    if (failed) throw new Refusal(`MIDI ${failed.direction}put "${failed.name}" ${failed.problem}`);
  } catch (error) {
    patchbay.close();
    throw error;
  }
  performer.setClockOut(flags.clockOut !== undefined);
  performer.listen({ midi: (port, message) => patchbay.send(port, message), panic: () => patchbay.panic() });
  return patchbay;
}
