import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Heading } from '../shell/dialog';

interface DrawerProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** It is not modal, so the desk can still be worked. A child marked `data-first` takes the focus. */
export function Drawer({ title, onClose, children }: DrawerProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined => box.current?.querySelector(selector);
    (find('[data-first]') ?? find('select, ul'))?.focus();
  }, []);
  return (
    <section
      ref={box}
      class="phone-drawer panel"
      aria-label={title}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <Heading title={title} onClose={onClose} />
      {children}
    </section>
  );
}
