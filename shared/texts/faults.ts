export const faults = {
  'area.block': 'Responder block',
  'area.crossing': 'Crossing',
  'area.radio': 'Radio',
  'area.ctc': 'CTC',
  'area.cab': 'Cab control',
  'area.train': 'Train',

  'fault.train-parts.title': 'Train parts',
  'fault.train-parts.effect':
    'A coupling breaks in the middle. The rear stops, and the front runs on unaware.',
  'fault.train-parts.symptom': 'The section stays occupied behind the train. A keeper sees no tail lamp.',
  'fault.train-parts.response':
    'Order the driver to examine the train, then to set back and couple. Or send another train for the rear.',
  'fault.train-parts.safety':
    'The last code in never comes out, so the section with the rear in it stays occupied.',

  'fault.tail-responder-dead.title': 'Tail responder dead',
  'fault.tail-responder-dead.effect':
    "Readers hear only the head, so each section clears on the head's code while the train is still in it.",
  'fault.tail-responder-dead.symptom':
    'The lamp behind the train goes out as the one ahead lights. The line centre marks its number.',
  'fault.tail-responder-dead.response':
    'Report it, and have the train examined: a parted train looks the same.',
  'fault.tail-responder-dead.safety': 'A section shows clear with a train in it.',

  'fault.responders-missing.title': 'Responders missing',
  'fault.responders-missing.effect': 'No reader hears this train, so the block never sees it.',
  'fault.responders-missing.symptom':
    'The entry magnet brakes the train just beyond the station. Its number does not move.',
  'fault.responders-missing.response':
    'Report it. Keep the stretch for this train alone, order it on sight, and follow it by its calls.',
  'fault.responders-missing.safety':
    'The magnet keeps it out of a stretch. If it is already in one, its section stays occupied.',

  'fault.duplicate-code.title': 'Duplicate code',
  'fault.duplicate-code.effect': "Its head carries the same code as the other train's tail.",
  'fault.duplicate-code.symptom': "The line centre marks its number, and may move the other train's instead.",
  'fault.duplicate-code.response': 'Report it, and let neither follow the other into an occupied section.',
  'fault.duplicate-code.safety': "The leader's tail can clear a section with the follower's head in it.",

  'fault.reader-dead.title': 'Reader dead',
  'fault.reader-dead.effect': 'The reader nearest to this place reads nothing.',
  'fault.reader-dead.symptom':
    'Sections stay occupied behind each train. At a station, the entry magnet brakes every train that leaves.',
  'fault.reader-dead.response':
    'Report it. Have the train examined, then prove the sections with a permissive train, or reset them.',
  'fault.reader-dead.safety':
    'The section behind the dead reader never clears, and its signal protects the train.',

  'fault.rolls-back.title': 'Train rolls back',
  'fault.rolls-back.effect': 'The train comes to a stand, its brake leaks off, and it runs back this far.',
  'fault.rolls-back.symptom':
    'The driver cannot hold it. If it passes a reader, the section behind is occupied again.',
  'fault.rolls-back.response':
    'Call the dispatcher and wait for an order. The section behind needs a permissive train or a reset.',
  'fault.rolls-back.safety':
    'The block marks the section behind, but nothing stops the train from hitting what is already there.',

  'fault.broken-rail.title': 'Broken rail',
  'fault.broken-rail.effect':
    'The receiver on that side loses its voltage, and the warning runs with no train.',
  'fault.broken-rail.symptom': 'That meter reads nothing, and the road stays closed.',
  'fault.broken-rail.response': 'Flag the road and report it. Unless it is flagged, trains pass at 25 km/h.',
  'fault.broken-rail.safety': 'A lost voltage looks like a train.',

  'fault.ballast.title': 'Ballast changes',
  'fault.ballast.effect': 'The ballast leaks more or less: 2.5 is dry, 5 frozen, 1 wet and 0.1 flooded.',
  'fault.ballast.symptom': 'All three meters move. Flooded, the warning runs with no train.',
  'fault.ballast.response': 'If the warning runs, flag the road and report it.',
  'fault.ballast.safety':
    'Flooding looks like a train. Frost shortens the warning by about a second, which the approach has to spare.',

  'fault.poor-shunt.title': 'Rusty rails',
  'fault.poor-shunt.effect':
    'Wheels make poor contact, so a light train drops the relays late, or not for long.',
  'fault.poor-shunt.symptom': 'The meter wavers with a train in sight, and the warning is late or broken.',
  'fault.poor-shunt.response':
    'Lower the gates by hand, flag the road and report it. Unless it is flagged, trains stop and flag.',
  'fault.poor-shunt.safety': 'The circuit cannot tell a poor contact from no train.',

  'fault.stick-stuck.title': 'Stick relay stuck',
  'fault.stick-stuck.effect':
    'The approach on that side stays masked. A train from there starts the warning only at the island.',
  'fault.stick-stuck.symptom': 'The stick is up with no train about, and will not cancel.',
  'fault.stick-stuck.response': 'Flag the road and report it. Unless it is flagged, trains stop and flag.',
  'fault.stick-stuck.safety': 'A train gets two or three seconds of warning.',

  'fault.gate-stuck.title': 'Gates stuck',
  'fault.gate-stuck.effect': 'The gates stay where they are. The lights still work.',
  'fault.gate-stuck.symptom': 'The gates do not follow the lights. Stuck down, they keep the lights running.',
  'fault.gate-stuck.response': 'Flag the road and report it. Unless it is flagged, trains pass at 25 km/h.',
  'fault.gate-stuck.safety': 'Stuck up, they leave only the lights to hold the road.',

  'fault.feed-lost.title': 'Feed lost',
  'fault.feed-lost.effect': 'No current is fed into the rails, so all three relays drop.',
  'fault.feed-lost.symptom': 'All three meters read nothing, and the road stays closed.',
  'fault.feed-lost.response': 'Flag the road and report it. Unless it is flagged, trains pass at 25 km/h.',
  'fault.feed-lost.safety': 'A lost voltage looks like a train.',

  'fault.vehicle-stalls.title': 'Vehicle stalls',
  'fault.vehicle-stalls.effect': 'The next vehicle over the crossing stops on the track.',
  'fault.vehicle-stalls.symptom': 'Only the keeper sees it, and a driver too late.',
  'fault.vehicle-stalls.response': 'Show the danger signal, make an emergency call, and call a tow.',
  'fault.vehicle-stalls.safety': 'The circuit senses axles on the rails, and nothing on the road.',

  'fault.transmitter-dead.title': 'Radio transmitter dead',
  'fault.transmitter-dead.effect': 'This train is still stopped by others, but stops nobody.',
  'fault.transmitter-dead.symptom': 'Its sending lamp stays dark.',
  'fault.transmitter-dead.response': 'Report it.',
  'fault.transmitter-dead.safety': 'The other train runs on into it.',

  'fault.receiver-dead.title': 'Radio receiver dead',
  'fault.receiver-dead.effect':
    'This train still stops others, but nothing that it should hear will brake it.',
  'fault.receiver-dead.symptom': 'Its listening lamp never lights.',
  'fault.receiver-dead.response': 'Report it.',
  'fault.receiver-dead.safety': 'It runs on into the train that it has stopped.',

  'fault.ramp-missed.title': 'Ramp missed',
  'fault.ramp-missed.effect':
    'The next ramp does not throw the switch, which is then off on the open line and on in stations.',
  'fault.ramp-missed.symptom': 'The ramp switch does not agree with where the train is.',
  'fault.ramp-missed.response': 'Throw the ramp switch by hand.',
  'fault.ramp-missed.safety': 'On the open line the set neither sends nor listens.',

  'fault.cam-rests-closed.title': 'Cam rests closed',
  'fault.cam-rests-closed.effect':
    'At a stand the cam rests on its listening contact, so the standing train is silent.',
  'fault.cam-rests-closed.symptom': 'The listening lamp burns at a stand.',
  'fault.cam-rests-closed.response': 'Report it.',
  'fault.cam-rests-closed.safety': 'Nothing warns another train of the standing one.',

  'fault.interference.title': 'Radio interference',
  'fault.interference.effect': 'A stray signal is heard within 1,500 m of this place.',
  'fault.interference.symptom': 'The radio brakes a train with no other near, and again after a reset.',
  'fault.interference.response':
    'Report it. Go on under an order: first to reset the set, then to isolate it.',
  'fault.interference.safety': 'Anything heard stops the train.',

  'fault.carrier-lost.title': 'Carrier lost',
  'fault.carrier-lost.effect':
    'The office reads yes on every step, then lights the failure lamp and darkens this end. Controls still arrive.',
  'fault.carrier-lost.symptom': 'The failure lamp is lit, and the other lamps of that end are dark.',
  'fault.carrier-lost.response': 'Report it. Follow trains by their calls until the lamps are back.',
  'fault.carrier-lost.safety': 'Dark lamps show nothing as free, and the field interlocking works on.',

  'fault.line-cut.title': 'Code line cut',
  'fault.line-cut.effect':
    'Every field station east of this place loses both controls and indications. The office is at the west end.',
  'fault.line-cut.symptom': 'Failure lamps are lit from there to the east end, and controls do nothing.',
  'fault.line-cut.response': 'Report it. Trains wait at signals, or pass them under orders.',
  'fault.line-cut.safety': 'A signal already clear keeps its locks, and no other can be cleared.',

  'fault.relay-chatters.title': 'Change relay chatters',
  'fault.relay-chatters.effect': 'This end asks for one cycle after another with nothing to say.',
  'fault.relay-chatters.symptom':
    'It is sending in every cycle, and other lamps come later: on a serial line, much later.',
  'fault.relay-chatters.response': 'Report it.',
  'fault.relay-chatters.safety': 'Lamps are late, but true.',

  'fault.timer-drifts.title': 'Timer drifts',
  'fault.timer-drifts.effect': "This end's pendulum runs slow, so its bits land on the wrong lamps.",
  'fault.timer-drifts.symptom': 'From its next change, its lamps contradict the levers and the trains.',
  'fault.timer-drifts.response': 'Report it, believe none of its lamps, and recall it after the repair.',
  'fault.timer-drifts.safety':
    'The panel can show an occupied track as free, but the field interlocking never reads the panel.',

  'fault.points-jam.title': 'Points jam',
  'fault.points-jam.effect':
    'The motor cannot take the next throw past halfway, and the points lose detection.',
  'fault.points-jam.symptom': 'Both points lamps stay dark, and no signal clears over them.',
  'fault.points-jam.response': 'Report it. Throw them back, or order a driver to wind them over by hand.',
  'fault.points-jam.safety': 'No signal clears without detection.',

  'fault.track-circuit-fails.title': 'Track circuit fails',
  'fault.track-circuit-fails.effect': 'This track or points section shows occupied with no train on it.',
  'fault.track-circuit-fails.symptom':
    'Its lamp stays lit. Its signals will not clear, and points in it will not move.',
  'fault.track-circuit-fails.response':
    'Report it. Use call-on into a track; at points, hand working and an order to pass the signal.',
  'fault.track-circuit-fails.safety': 'A failed circuit looks like a train.',

  'fault.lamp-out.title': 'Signal lamp out',
  'fault.lamp-out.effect': 'The signal shows nothing, and its distant warns of a stop.',
  'fault.lamp-out.symptom': 'The driver finds it dark. The panel still shows it as it was set.',
  'fault.lamp-out.response': 'Stop at it and report it. Pass it under an order, on sight.',
  'fault.lamp-out.safety': 'A dark signal means stop.',

  'fault.conductor-broken.title': 'Track conductor broken',
  'fault.conductor-broken.effect': 'No telegram reaches a train between these places.',
  'fault.conductor-broken.symptom': 'The cab alarm sounds after 3 s.',
  'fault.conductor-broken.response': 'Acknowledge, drive by the signals, and report it.',
  'fault.conductor-broken.safety': 'Unless the driver acknowledges, the train is braked.',

  'fault.telegram-noise.title': 'Telegram noise',
  'fault.telegram-noise.effect': 'Spells of noise spoil its telegrams.',
  'fault.telegram-noise.symptom': 'The check sum fails, and a long spell sounds the cab alarm.',
  'fault.telegram-noise.response': 'Acknowledge, drive by the signals, and report it.',
  'fault.telegram-noise.safety': 'A spoilt telegram is thrown away, never believed.',

  'fault.odometer-slips.title': 'Odometer slips',
  'fault.odometer-slips.effect':
    'The odometer counts 8 % short, so every target seems farther off than it is, until the next zone.',
  'fault.odometer-slips.symptom':
    'The cab disagrees with the signals, and stops the train for one that it has passed.',
  'fault.odometer-slips.response':
    'Drive by the signals and report it. Override a false stop under an order.',
  'fault.odometer-slips.safety': 'The curve ends beyond the signal.',

  'fault.zone-down.title': 'Control station down',
  'fault.zone-down.effect': 'The zone round this place sends no telegrams.',
  'fault.zone-down.symptom': 'The cab alarm sounds on every fitted train in the zone.',
  'fault.zone-down.response': 'Acknowledge, drive by the signals, and report it.',
  'fault.zone-down.safety': 'Unless the driver acknowledges, the train is braked.',

  'fault.engine-fails.title': 'Engine fails',
  'fault.engine-fails.effect': 'The train has no power. Its brakes and radio still work.',
  'fault.engine-fails.symptom': 'The engine lamp goes out.',
  'fault.engine-fails.response': 'Stop and report it. Wait for the repair, or for another train to assist.',
  'fault.engine-fails.safety': 'The train stands under the protection of the signals.',

  'fault.brakes-weak.title': 'Brakes weak',
  'fault.brakes-weak.effect':
    'The brakes give half of what the gauge shows. Cab control still reckons on all of it.',
  'fault.brakes-weak.symptom': 'The train slows less than it should.',
  'fault.brakes-weak.response': 'Brake early, and report it.',
  'fault.brakes-weak.safety': 'Distant signals and the cab curve both assume good brakes.',

  'fault.low-adhesion.title': 'Low adhesion',
  'fault.low-adhesion.effect':
    'Greasy rails between these places: no brake gives more than 0.25 m/s², and wheels spin under power.',
  'fault.low-adhesion.symptom': 'More brake slows the train no faster.',
  'fault.low-adhesion.response': 'Brake early, and report it.',
  'fault.low-adhesion.safety': 'Distant signals and the cab curve both assume dry rails.',

  'fault.driver-asleep.title': 'Driver asleep',
  'fault.driver-asleep.effect':
    'The automatic driver leaves on time and holds line speed, heeding no signal, limit, stop or call.',
  'fault.driver-asleep.symptom': 'The train passes signals at stop, and its driver does not answer.',
  'fault.driver-asleep.response':
    'Make an emergency call and report it. Once the driver answers, order the train to set back.',
  'fault.driver-asleep.safety': 'A signal cannot stop a train. Only the radio or cab control can.',

  'repair.reported': 'The maintainer repairs it after a report of: {symptoms}.',
  'repair.train-parts': 'It ends when the two parts are coupled.',
  'repair.rolls-back': 'It ends when the train stands again.',
  'repair.vehicle-stalls': 'It ends when the tow has come.',
  'repair.ramp-missed': 'It happens once. The switch stays inverted until it is thrown by hand.',
} as const;
