import type pg from 'pg';

/**
 * Three years of tickets, of which the newest 5% are not closed. Each has one of 1,000 requesters,
 * 50 agents and 20 common tags. Ten have a rare word and a rare tag, whatever the total.
 */
const INSERT = `
  with numbered as (
    select n, now() - ($1 - n) * (interval '1095 days' / $1) as created, n % ($1 / 10) = 7 as rare,
      case when n <= $1 * 0.95 then 'closed'
        else (array['open', 'in_progress', 'waiting', 'resolved'])[1 + abs(hashint4(n + 1)) % 4] end as status,
      (array['Printer', 'Laptop', 'VPN', 'Mail', 'Badge', 'Phone', 'Payroll'])[1 + n % 7] || ' ' ||
        (array['is broken', 'is slow', 'needs access', 'will not start', 'was lost'])[1 + n % 5] ||
        ' at desk ' || left(md5(n::text), 8) as title,
      case when abs(hashint4(n + 2)) % 10 > 0 then 'agent-' || abs(hashint4(n + 3)) % 50 end as agent
    from generate_series(1, $1) as n
  ), described as (
    select *, 'It began this morning, and a restart did not help.' || case when rare then ' A zeppelin.' else '' end as description,
      array[case when rare then 'rare' else 'tag-' || abs(hashint4(n + 4)) % 20 end] as tags
    from numbered
  )
  insert into tickets (id, title, description, priority, status, tags, requester_id, requester_name, assignee_id,
    assignee_name, due_at, created_at, updated_at, resolved_at, version, title_key, tag_keys, search_text,
    requester_wrote_last)
  select uuidv7(created - now()), title, description,
    (array['low', 'medium', 'high', 'critical'])[1 + abs(hashint4(n + 5)) % 4]::ticket_priority, status::ticket_status,
    to_json(tags), 'requester-' || abs(hashint4(n + 6)) % 1000, 'Requester', agent, agent,
    case when n % 3 = 0 then created + interval '30 days' end, created, least(created + n % 48 * interval '1 hour', now()),
    case when status in ('resolved', 'closed') then least(created + interval '1 day', now()) end,
    1, lower(title), tags, lower(title) || 'X' || lower(description), n % 9 = 0
  from described order by n`;

export async function fill(client: pg.Client, count: number): Promise<void> {
  // Building the indexes afterwards is several times faster than keeping them up.
  const { rows: indexes } = await client.query<{ indexname: string; indexdef: string }>(
    `select indexname, indexdef from pg_indexes where tablename = 'tickets' and indexdef not like 'CREATE UNIQUE%'`,
  );
  for (const { indexname } of indexes) await client.query(`drop index ${indexname}`);
  await client.query(INSERT.replaceAll('$1', String(count)));
  for (const { indexdef } of indexes) await client.query(indexdef);
  await client.query('vacuum analyze');
}
