import { EXIT, type PlainCommand } from '../cli/command.ts';
import { printText } from '../cli/terminal.ts';
import { midiProcessesClosed } from '../devices/ports/midi-process.ts';
import { type DeviceList, watchDevices } from '../devices/ports/system-ports.ts';

function listPorts(): Promise<DeviceList> {
  return new Promise((resolve) => {
    const watch = watchDevices((list) => {
      watch.close();
      resolve(midiProcessesClosed().then(() => list));
    });
  });
}

function describe({ devices, unavailable }: DeviceList): string {
  if (unavailable) {
    return `There are no MIDI ports: ${unavailable}.\nMIDI files, OSC and the editor's synth work without them.\n`;
  }
  const section = (title: string, names: string[]): string =>
    [title, ...(names.length > 0 ? names : ['(none is connected)'])].join('\n  ');
  return `${section('MIDI inputs (--in):', devices.in)}\n${section('MIDI outputs (--out):', devices.out)}\n`;
}

export default {
  summary: 'List the MIDI ports, or say why there are none',

  define(command) {
    command.option('--json', 'print {"in": […], "out": […]}');
  },

  async run(_operands, { json }) {
    const list = await listPorts();
    printText(json ? `${JSON.stringify({ ...list.devices, unavailable: list.unavailable })}\n` : describe(list));
    return EXIT.done;
  },
} satisfies PlainCommand<{ json?: boolean }>;
