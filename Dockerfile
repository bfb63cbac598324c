FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production
# Node sizes its heap by the host, and on a large one collects garbage late.
ENV NODE_OPTIONS="--max-semi-space-size=8 --max-old-space-size=512"
# glibc keeps freed memory in a pool for each thread, unless told otherwise.
ENV MALLOC_ARENA_MAX=1
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts && npm cache clean --force
COPY drizzle drizzle
COPY --from=build /app/dist dist
# The user `node`, by its number, which Kubernetes needs for runAsNonRoot.
USER 1000:1000
EXPOSE 3000
ENTRYPOINT ["node", "dist/main.js"]
CMD ["serve"]
