import type { Notice, NoticeId } from '../../domain/notices/notice.ts';
import type { Context, Page, PageRequest } from '../shared/index.ts';

export interface NoticeRepository {
  add(notice: Notice): Promise<void>;
  find(id: NoticeId): Promise<Notice | undefined>;
  /** Says whether there was such a notice. */
  remove(id: NoticeId): Promise<boolean>;
  /** Newest first, ended ones included. */
  list(page: PageRequest<NoticeId>): Promise<Page<Notice, NoticeId>>;
  /** Those that have not ended, oldest first. */
  current(now: Date): Promise<Notice[]>;
}

export interface NoticeRepositories {
  readonly notices: NoticeRepository;
}

export type NoticeContext = Context<NoticeRepositories>;
