/** The seats' screens bring Phaser with them, so each is fetched only when someone sits down at it. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Role } from '../../shared/sheet';
import type { TextKey } from '../../shared/texts';
import type { View } from '../../shared/views';
import type { ScreenProps } from '../ui/screen';

export interface Briefing {
  job: readonly TextKey[];
  keys: readonly (readonly [key: string, does: TextKey])[];
  /** What the driver of a train with cab control is told besides. */
  withCab?: Briefing;
}

export interface SeatModule {
  /** Null for a view of some other role. */
  draw: (props: ScreenProps<View>) => JSX.Element | null;
  briefing: Briefing | null;
}

async function load(role: Role): Promise<SeatModule> {
  switch (role) {
    case 'driver': {
      const { DriverScreen, briefing } = await import('../driver/driver-screen');
      return {
        briefing,
        draw: ({ view, ...rest }) => (view.role === role ? <DriverScreen view={view} {...rest} /> : null),
      };
    }
    case 'keeper': {
      const { KeeperScreen, briefing } = await import('../keeper/keeper-screen');
      return {
        briefing,
        draw: ({ view, ...rest }) => (view.role === role ? <KeeperScreen view={view} {...rest} /> : null),
      };
    }
    case 'dispatcher':
    case 'observer': {
      const { DispatcherScreen, briefing } = await import('../dispatcher/dispatcher-screen');
      return {
        briefing: role === 'observer' ? { job: ['shell.briefing.observer'], keys: [] } : briefing,
        draw: ({ view, ...rest }) =>
          view.role === 'dispatcher' ? <DispatcherScreen view={view} {...rest} /> : null,
      };
    }
    case 'instructor': {
      const { InstructorScreen } = await import('../instructor/instructor-screen');
      return {
        briefing: null,
        draw: ({ view, ...rest }) => (view.role === role ? <InstructorScreen view={view} {...rest} /> : null),
      };
    }
  }
}

export function useSeatModule(role: Role): SeatModule | 'loading' | 'failed' {
  const [loaded, setLoaded] = useState<{ role: Role; module: SeatModule | 'failed' }>();
  useEffect(() => {
    let wanted = true;
    void load(role)
      .catch((error: unknown) => {
        console.error(error);
        return 'failed' as const;
      })
      .then((module) => {
        if (wanted) setLoaded({ role, module });
      });
    return () => {
      wanted = false;
    };
  }, [role]);
  return loaded?.role === role ? loaded.module : 'loading';
}
