import '../ui/base.css';
import { Router } from '@solidjs/router';
import { render } from 'solid-js/web';
import { followBackButton } from '../ui/back-button';
import { guardAgainstReaders } from '../ui/barcode';
import { Shell } from './shell';
import { ROUTES } from './routes';

followBackButton();
guardAgainstReaders();

const root = document.getElementById('root')!;
root.replaceChildren();
const base = new URL('.', document.baseURI).pathname.replace(/\/$/, '');
render(() => <Router base={base} root={Shell} children={ROUTES} />, root);
