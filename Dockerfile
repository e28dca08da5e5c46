# One image holds all six services and the command line; the container's command picks one.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish services/Cli --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
WORKDIR /app
COPY --from=build /app .
COPY infra/ready.sh .
USER $APP_UID
ENV ASPNETCORE_URLS=http://127.0.0.1:8080 ASPNETCORE_HTTP_PORTS=""
HEALTHCHECK --interval=10s --timeout=8s --start-period=30s CMD ["bash", "ready.sh"]
ENTRYPOINT ["dotnet"]
CMD ["WallPlatform.Gateway.dll"]
