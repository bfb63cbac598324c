DROP INDEX "tickets_by_status";--> statement-breakpoint
DROP INDEX "tickets_unresolved_by_due";--> statement-breakpoint
CREATE INDEX "tickets_live_by_created" ON "tickets" USING btree ("created_at","number",coalesce(due_at, 'infinity')) WHERE status <> 'closed';--> statement-breakpoint
CREATE INDEX "tickets_live_by_updated" ON "tickets" USING btree ("updated_at","number") WHERE status <> 'closed';--> statement-breakpoint
CREATE INDEX "tickets_live_by_due" ON "tickets" USING btree (coalesce(due_at, 'infinity'),"number","status","due_at") WHERE status <> 'closed';--> statement-breakpoint
CREATE INDEX "tickets_live_by_priority" ON "tickets" USING btree ("priority","number") WHERE status <> 'closed';--> statement-breakpoint
CREATE INDEX "tickets_closed_by_created" ON "tickets" USING btree ("created_at","number") WHERE status = 'closed';--> statement-breakpoint
CREATE INDEX "tickets_closed_by_updated" ON "tickets" USING btree ("updated_at","number") WHERE status = 'closed';