import { LabIcon } from '@jupyterlab/ui-components';
import svgstr from '../../style/logo.svg';

export const logo = new LabIcon({ name: 'porism:logo', svgstr });
