using System.Text;
using WallPlatform.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
await using var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
return await Commands.Run(args, output, Console.Error);
