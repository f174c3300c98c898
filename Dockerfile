FROM node:24-slim AS build
WORKDIR /opt/regain
COPY package.json package-lock.json ./
# `npm ci` runs this script, which does nothing in a checkout.
COPY tasks/prepare.js tasks/
RUN npm ci
COPY . .
RUN node tasks/run.js package && npm prune --omit=dev

FROM node:24-slim
COPY --from=build /opt/regain/package.json /opt/regain/
COPY --from=build /opt/regain/node_modules /opt/regain/node_modules
COPY --from=build /opt/regain/bin/*.js /opt/regain/bin/
COPY --from=build /opt/regain/dist/app /opt/regain/dist/app
RUN ln -s /opt/regain/bin/regain.js /usr/local/bin/regain
# A numeric user, so that an orchestrator can verify that it is not root.
USER 1000:1000
WORKDIR /home/node
ENV PORT=3000
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Regain runs directly, without a shell or npm, so that SIGTERM reaches it.
ENTRYPOINT ["regain"]
CMD ["start"]
