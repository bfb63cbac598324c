-- Adds to any row of this total that no other transaction holds, or else starts a new row. So a
-- total has about as many rows as there have been writers at one time.
CREATE FUNCTION add_to_ticket_count(of_status ticket_status, is_unassigned boolean, change bigint)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE ticket_counts SET count = count + change WHERE id = (
    SELECT id FROM ticket_counts WHERE status = of_status AND unassigned = is_unassigned
    LIMIT 1 FOR UPDATE SKIP LOCKED
  );
  IF NOT FOUND THEN
    INSERT INTO ticket_counts (status, unassigned, count) VALUES (of_status, is_unassigned, change);
  END IF;
END $$;
--> statement-breakpoint
-- Runs once for a statement, not for each row, so that an import of many rows stays fast.
CREATE FUNCTION count_tickets() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    DELETE FROM ticket_counts;
  END IF;
  IF TG_OP IN ('UPDATE', 'DELETE') THEN
    PERFORM add_to_ticket_count(status, assignee_id IS NULL, -count(*))
    FROM old_rows GROUP BY status, assignee_id IS NULL;
  END IF;
  IF TG_OP IN ('INSERT', 'UPDATE') THEN
    PERFORM add_to_ticket_count(status, assignee_id IS NULL, count(*))
    FROM new_rows GROUP BY status, assignee_id IS NULL;
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER count_inserts AFTER INSERT ON tickets REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tickets();
--> statement-breakpoint
CREATE TRIGGER count_updates AFTER UPDATE ON tickets REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tickets();
--> statement-breakpoint
CREATE TRIGGER count_deletes AFTER DELETE ON tickets REFERENCING OLD TABLE AS old_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tickets();
--> statement-breakpoint
CREATE TRIGGER count_truncation AFTER TRUNCATE ON tickets
FOR EACH STATEMENT EXECUTE FUNCTION count_tickets();
--> statement-breakpoint
-- Creating the triggers has locked out writers, so this count misses nothing.
INSERT INTO ticket_counts (status, unassigned, count)
SELECT status, assignee_id IS NULL, count(*) FROM tickets GROUP BY status, assignee_id IS NULL;
