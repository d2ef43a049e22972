import { networkInterfaces, type NetworkInterfaceInfo } from 'node:os';

type Interfaces = NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

const EVERY_INTERFACE = ['0.0.0.0', '::'];
/** Bridges for containers and virtual machines, which no trainee's computer is on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|vEthernet)/;

const origin = (host: string, port: number): string =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}`;

/** Where a browser on this computer reaches the server. */
export const localAddress = (host: string, port: number): string =>
  origin(EVERY_INTERFACE.includes(host) ? 'localhost' : host, port);

/** Where other computers reach it, likeliest first. With no network there is only the local address. */
export function classAddresses(
  host: string,
  port: number,
  interfaces: Interfaces = networkInterfaces(),
): string[] {
  const onNetwork = Object.entries(EVERY_INTERFACE.includes(host) ? interfaces : {})
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => origin(address, port));
  return onNetwork.length > 0 ? onNetwork : [localAddress(host, port)];
}
