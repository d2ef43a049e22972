import { classAddresses, localAddress } from '../../server/http/addresses';

const v4 = (address, internal = false) => ({ address, family: 'IPv4', internal });
const loopback = { lo: [v4('127.0.0.1', true)] };
const interfaces = {
  ...loopback,
  docker0: [v4('198.51.100.1')],
  wlan0: [v4('192.0.2.7'), { address: '2001:db8::7', family: 'IPv6', internal: false }],
};

test('the class is given the real network before a virtual one', () => {
  expect(classAddresses('0.0.0.0', 80, interfaces)).toEqual([
    'http://192.0.2.7:80',
    'http://198.51.100.1:80',
  ]);
});

test('with no network, or one chosen host, there is one address', () => {
  expect(classAddresses('0.0.0.0', 80, loopback)).toEqual(['http://localhost:80']);
  expect(classAddresses('192.0.2.7', 80, interfaces)).toEqual(['http://192.0.2.7:80']);
  expect(localAddress('::1', 80)).toBe('http://[::1]:80');
});
