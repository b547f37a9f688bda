export * from '../model/budget.js';
