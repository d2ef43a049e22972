export const faults = {
  'fault.train-parts.title': 'Train parts',
  'fault.train-parts.effect':
    'A coupling breaks in the middle. The rear stops, the front runs on unaware, and the section stays occupied.',
  'fault.tail-responder-dead.title': 'Tail responder dead',
  'fault.tail-responder-dead.effect':
    "Readers hear only the head, so each section clears on the head's code while the train is still in it.",
  'fault.broken-rail.title': 'Broken rail',
  'fault.broken-rail.effect':
    'The receiver on that side loses its voltage, and the warning runs with no train.',
  'fault.stick-stuck.title': 'Stick relay stuck',
  'fault.stick-stuck.effect':
    'The approach on that side stays masked. A train from there starts the warning only at the island.',
  'fault.receiver-dead.title': 'Radio receiver dead',
  'fault.receiver-dead.effect':
    'This train still stops others, but nothing that it should hear will brake it.',
  'fault.carrier-lost.title': 'Carrier lost',
  'fault.carrier-lost.effect':
    'The office reads yes on every step, then lights the failure lamp and darkens this end. Controls still arrive.',
  'fault.points-jam.title': 'Points jam',
  'fault.points-jam.effect':
    'The next throw stops halfway. The points lose detection, and no signal clears over them until they are thrown back.',
  'fault.driver-asleep.title': 'Driver asleep',
  'fault.driver-asleep.effect':
    'The automatic driver leaves on time and holds line speed, heeding no signal, limit or stop.',
  'fault.conductor-broken.title': 'Track conductor broken',
  'fault.conductor-broken.effect':
    'No telegram reaches a train between these places, and its alarm sounds after 3 s.',
  'fault.telegram-noise.title': 'Telegram noise',
  'fault.telegram-noise.effect':
    'Spells of noise spoil its telegrams. The check sum rejects them, and a long spell sounds the alarm.',
  'fault.odometer-slips.title': 'Odometer slips',
  'fault.odometer-slips.effect':
    'The odometer counts 8 % short, so every target seems farther off than it is, until the next zone.',
  'fault.zone-down.title': 'Control station down',
  'fault.zone-down.effect':
    'The zone round this place sends no telegrams. Drivers must acknowledge, and drive by the signals.',
  'fault.brakes-weak.title': 'Brakes weak',
  'fault.brakes-weak.effect':
    'The brakes give half of what the gauge shows. Cab control still reckons on all of it.',
  'fault.low-adhesion.title': 'Low adhesion',
  'fault.low-adhesion.effect':
    'Greasy rails between these places: no brake gives more than 0.25 m/s², and wheels spin under power.',
} as const;
