/** Lessons for the room tests, so that they do not depend on what the built-in ones hold. */
export const SECRET_SEED = 918_273_645;

const lesson = (title, more) => ({
  format: 1,
  title,
  start: '08:00',
  minutes: 30,
  line: {
    speed_kmh: 100,
    stations: [
      { name: 'Alder', km: 1, siding_m: 600 },
      { name: 'Birch', km: 9.6, siding_m: 600 },
    ],
    block_signals_km: [5.3],
    crossings: [{ name: 'Mill Road', km: 3.2 }],
  },
  trains: [
    { id: '101', stock: 'railcar', from: 'Alder', to: 'Birch', depart: '08:01' },
    { id: '202', stock: 'railcar', from: 'Birch', to: 'Alder', depart: '08:20' },
  ],
  ...more,
});

export const FIXTURES = {
  'test-line': lesson('Test line', {}),
  'test-short': lesson('One minute', {
    minutes: 1,
    trains: [{ id: '303', stock: 'railcar', from: 'Alder', to: 'Birch', depart: '08:00:30' }],
  }),
  'test-secrets': lesson('Secrets', {
    seed: SECRET_SEED,
    script: [
      { fault: 'receiver-dead', train: '101' },
      { at: '08:25', fault: 'broken-rail', crossing: 'Mill Road', side: 'east' },
    ],
  }),
};

/** The seats of `test-line`, in the order that they are given out. */
export const SEATS = ['dispatcher', 'driver:101', 'keeper:1', 'driver:202'];
