import { serveDevices } from './serve-devices.ts';

serveDevices(process.argv[1]);
