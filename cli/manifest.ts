import { VERSION } from "../src/version";
import { escapeMarkup } from "../src/markup";

/** Workbooks find their functions by this id, so every deployment has the same one. */
const ADD_IN_ID = "7b0f3c52-9d41-4e6a-b8a7-5c2e19d4f630";
const NAME = "Actuator Sizing";
const DESCRIPTION = "Sizes linear actuators by MISUMI's LX selection method and Exlar's sizing method.";
const RIBBON_ICON_SIZES = [16, 32, 80];

/** The manifest for the site at `baseUrl`, which ends with a slash. */
export function manifest(baseUrl: string): string {
  const url = (file: string): string => escapeMarkup(baseUrl + file);
  const icon = (indent: string): string =>
    RIBBON_ICON_SIZES.map((size) => `<bt:Image size="${size}" resid="Icon.${size}"/>`).join(`\n${indent}`);
  const images = RIBBON_ICON_SIZES.map(
    (size) => `<bt:Image id="Icon.${size}" DefaultValue="${url(`assets/icon-${size}.png`)}"/>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>${ADD_IN_ID}</Id>
  <Version>${VERSION.replace(/[-+].*/, "")}.0</Version>
  <ProviderName>${NAME}</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="${NAME}"/>
  <Description DefaultValue="${DESCRIPTION}"/>
  <IconUrl DefaultValue="${url("assets/icon-32.png")}"/>
  <HighResolutionIconUrl DefaultValue="${url("assets/icon-64.png")}"/>
  <SupportUrl DefaultValue="${url("help/index.html")}"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="${url("taskpane.html")}"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- No namespace: each function's name carries its own prefix. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="ActuatorSizing.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  ${icon(" ".repeat(18))}
                </Icon>
                <Control xsi:type="Button" id="ActuatorSizing.Open">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    ${icon(" ".repeat(20))}
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        ${images.join("\n        ")}
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="${url("taskpane.html")}"/>
        <bt:Url id="Functions.Url" DefaultValue="${url("functions.js")}"/>
        <bt:Url id="Metadata.Url" DefaultValue="${url("functions.json")}"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="Actuators"/>
        <bt:String id="Button.Label" DefaultValue="${NAME}"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="${DESCRIPTION}"/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
`;
}
