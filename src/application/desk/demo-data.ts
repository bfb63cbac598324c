import type { Priority } from '../../domain/desk/ticket-fields.ts';
import type { Command } from '../../domain/desk/workflow.ts';

export const demoAgents = {
  'demo-agent': { name: 'Demo Agent', available: true },
  'demo-noor': { name: 'Noor', available: true },
  'demo-teo': { name: 'Teo', available: false },
};

export const demoRequesters = {
  'demo-requester': 'Demo Requester',
  'demo-finance': 'Finance desk',
  'demo-warehouse': 'Warehouse',
};

export interface DemoTicket {
  readonly title: string;
  readonly description: string;
  readonly priority: Priority;
  readonly tags: readonly string[];
  readonly by: keyof typeof demoRequesters;
  readonly hoursAgo: number;
  readonly dueInHours?: number;
  readonly agent?: keyof typeof demoAgents;
  readonly internalNote?: string;
  readonly moves?: readonly (readonly [Command, note?: string])[];
}

/** Oldest first, so that numbers rise with time. */
export const demoTickets: readonly DemoTicket[] = [
  {
    title: 'Shared mailbox for supplier invoices',
    description: 'Three of us need to read and answer from one address.',
    priority: 'low',
    tags: ['email'],
    by: 'demo-finance',
    hoursAgo: 260,
    agent: 'demo-noor',
    moves: [['start'], ['resolve', 'The mailbox is in your folder list now.'], ['close']],
  },
  {
    title: 'Coffee machine shows error 14',
    description: 'Second floor kitchen.',
    priority: 'low',
    tags: [],
    by: 'demo-requester',
    hoursAgo: 200,
    moves: [['dismiss', 'Facilities look after the kitchen, and have been told.']],
  },
  {
    title: 'Label printer skips every second label',
    description: 'It began after the roll was changed on Monday.',
    priority: 'high',
    tags: ['printer', 'hardware'],
    by: 'demo-warehouse',
    hoursAgo: 120,
    agent: 'demo-teo',
    moves: [['start'], ['resolve', 'Recalibrated the gap sensor for the new rolls.']],
  },
  {
    title: 'Second monitor is not detected',
    description: 'It works over HDMI, but not through the dock.',
    priority: 'medium',
    tags: ['hardware'],
    by: 'demo-requester',
    hoursAgo: 96,
    agent: 'demo-agent',
    moves: [['start'], ['resolve', 'Updated the dock firmware. Reopen this if it comes back.']],
  },
  {
    title: 'Access to the payroll reports',
    description: 'Needed for the year-end close.',
    priority: 'high',
    tags: ['access'],
    by: 'demo-finance',
    hoursAgo: 72,
    dueInHours: -6,
    agent: 'demo-noor',
    moves: [['wait', 'We need written approval from the head of finance.']],
  },
  {
    title: 'Laptop battery lasts under an hour',
    description: 'The laptop is three years old, and the case bulges a little.',
    priority: 'medium',
    tags: ['hardware'],
    by: 'demo-requester',
    hoursAgo: 50,
    dueInHours: 96,
    agent: 'demo-agent',
    internalNote: 'Out of warranty. The part costs less than a new laptop.',
    moves: [['start'], ['wait', 'A battery is on order. Please use the loan laptop until then.']],
  },
  {
    title: 'VPN drops every ten minutes',
    description: 'Only from home, and only since the client was updated.',
    priority: 'high',
    tags: ['network', 'vpn'],
    by: 'demo-requester',
    hoursAgo: 28,
    dueInHours: 20,
    agent: 'demo-agent',
    internalNote: 'Third report since the update. Suspect the rekey interval.',
    moves: [['start', 'We can reproduce this, and are trying the previous client.']],
  },
  {
    title: 'Scanners lose Wi-Fi in aisle 7',
    description: 'Picking stops until they reconnect.',
    priority: 'critical',
    tags: ['network'],
    by: 'demo-warehouse',
    hoursAgo: 9,
    dueInHours: 3,
    agent: 'demo-noor',
    moves: [['start']],
  },
  {
    title: 'Accounts for two new starters',
    description: 'They start on Monday, and need mail and the stock system.',
    priority: 'medium',
    tags: ['access', 'onboarding'],
    by: 'demo-warehouse',
    hoursAgo: 6,
    dueInHours: 72,
    agent: 'demo-agent',
  },
  {
    title: 'Suspicious mail asking for a bank transfer',
    description: 'Nobody has answered it. It claims to come from a director.',
    priority: 'critical',
    tags: ['security', 'email'],
    by: 'demo-finance',
    hoursAgo: 3,
  },
  {
    title: 'Meeting room display shows the wrong calendar',
    description: 'The small room shows the bookings of the large one.',
    priority: 'low',
    tags: [],
    by: 'demo-requester',
    hoursAgo: 1,
  },
];
