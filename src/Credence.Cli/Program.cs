using Credence.Cli;
using Credence.Cli.Terminal;

ProcessContext process = ProcessContext.OfThisProcess();
WarmUp.StartFor(args);
InterruptHandler.Install();
return (int)App.Run(args, process);
